"""Reads text as people write it, and gives canonical inputs."""
