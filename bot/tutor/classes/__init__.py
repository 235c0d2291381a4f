"""Classes: invitations, consent, assignments and digests."""
