/**
 * Reads lowered steps for the tests. It stands apart because the judge may not use the lowering.
 */
package org.railsched.model.testing.steps;
