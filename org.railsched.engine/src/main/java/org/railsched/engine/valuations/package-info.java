/**
 * The search among valuations: it picks one that is still open, asks the solver, and removes the
 * whole polyhedron that the answer settles.
 */
package org.railsched.engine.valuations;
