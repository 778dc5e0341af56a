"""Studies: one deposit scheduled under many scenarios, on this machine's cores or a Dask cluster."""
