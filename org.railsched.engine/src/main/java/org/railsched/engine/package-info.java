/**
 * The built-in back end: answers questions about a railway's operations in exact arithmetic.
 * docs/developer/engine.md says how.
 */
package org.railsched.engine;
