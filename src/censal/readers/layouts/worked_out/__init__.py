"""A layout worked out from the contents of a sheet: first its shape, then what its labels mean."""
