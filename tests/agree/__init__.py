"""Agreement with the peers: `./dev agree`."""
