"""Users' files: opening them within limits, refusing them with a reason, and writing them atomically."""
