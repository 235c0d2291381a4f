"""Wrong constructions that the words alone prove. Most take several changes, which must come together."""
