package org.railsched.model;

/** The passage from one segment to another, in that direction, at any node where they meet. */
public record Crossing(String from, String to) {}
