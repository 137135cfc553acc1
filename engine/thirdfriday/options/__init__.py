"""The typed questions about options. Holds no figures."""
