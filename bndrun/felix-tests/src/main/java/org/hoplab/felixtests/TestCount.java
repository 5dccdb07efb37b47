package org.hoplab.felixtests;

import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.osgi.service.component.annotations.Component;

/** Prints how many tests there were, which bnd does not, and ends a run that found none as a failure. */
@Component
public final class TestCount implements TestExecutionListener {
    @Override
    @SuppressWarnings("SystemExitOutsideMain") // A listener has no other way to fail the run.
    public void testPlanExecutionFinished(TestPlan plan) {
        long tests = plan.countTestIdentifiers(TestIdentifier::isTest);
        System.out.println("Tests run inside Felix: " + tests);
        if (tests == 0) {
            System.exit(1);
        }
    }
}
