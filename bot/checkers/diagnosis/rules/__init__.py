"""The rules. Each looks at a change, and names the point that it teaches or passes it on with None."""
