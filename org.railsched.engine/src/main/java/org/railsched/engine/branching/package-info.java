/**
 * The search for routes and orders. It states a problem to the core, whole or with some trains
 * fixed, lets the trains run as if alone, and branches where they clash.
 */
package org.railsched.engine.branching;
