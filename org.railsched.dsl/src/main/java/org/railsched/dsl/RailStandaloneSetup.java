package org.railsched.dsl;

/**
 * Registers the language with EMF, for those who work with resources; {@link RailLoader} needs
 * none.
 */
public class RailStandaloneSetup extends RailStandaloneSetupGenerated {
  public static void doSetup() {
    new RailStandaloneSetup().createInjectorAndDoEMFRegistration();
  }
}
