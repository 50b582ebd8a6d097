/** The question: for which valuations is there a schedule? */
package org.railsched.engine.region;
