"""What every part uses: errors, feedback, translation and size limits."""
