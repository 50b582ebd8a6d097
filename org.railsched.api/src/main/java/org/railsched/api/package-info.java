/**
 * Railsched from Java: load a {@link org.railsched.api.Model}, give it to a {@link
 * org.railsched.api.Solver}, and read the {@link org.railsched.api.Answer}. The other classes do
 * what the other commands do.
 *
 * <p>The supported API is this package, and the types that its methods name: {@link
 * org.railsched.model.Diagnostic}, {@link org.railsched.model.Source}, {@link
 * org.railsched.model.exact.Rational}, {@link org.railsched.model.schedule.Schedule}, {@link
 * org.railsched.model.check.Monitor} and {@link org.railsched.model.check.CheckerException}. Every
 * other type is internal, even if it is public, and may change in any release.
 */
package org.railsched.api;
