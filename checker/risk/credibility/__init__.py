"""Find the reasons to doubt an assessment, for the rules on a credible scenario to judge."""
