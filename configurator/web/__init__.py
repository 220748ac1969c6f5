"""The pages and the HTTP API, generated from the rule sets. Neither decides anything itself.

    app = create_app(Path("our-rules"), data=Path("quotes"), access=SecretLink())   # an ASGI application

`api` and `pages` hold the routes. `live_rules` reloads the rules when their files change, `identity` says who
is asking, and `workers` and `previews` keep long work out of the server's own process. `warming` compiles new
rules before anyone waits for them.
"""

from configurator.web.app import create_app
from configurator.web.identity import Access, SecretLink, TrustedProxy

__all__ = ["Access", "SecretLink", "TrustedProxy", "create_app"]
