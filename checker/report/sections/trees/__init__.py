"""The sections on fault trees and event trees."""
