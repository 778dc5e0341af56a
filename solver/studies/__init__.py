"""Studies: one deposit scheduled under many scenarios, on this machine or a Dask cluster."""
