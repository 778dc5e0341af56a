"""The one place for the version; a test holds metadata.txt and the wheel to it."""

VERSION = "0.2.0"
