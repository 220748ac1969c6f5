"""The web page and the HTTP API, generated from the rule sets."""

from configurator.web.app import create_app
from configurator.web.identity import SecretLink, TrustedProxy

__all__ = ["SecretLink", "TrustedProxy", "create_app"]
