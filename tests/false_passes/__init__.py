"""A seeded search for passes that were not earned, and for caution that is not needed."""
