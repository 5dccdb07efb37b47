package org.hoplab.routing.gamecore;

/** The delay of one class at an M/M/1 node with preemptive priorities. */
public enum DelayModel {
    /** The sojourn time, in the inverse of the rates' unit. */
    MM1,
    /**
     * Equations (4) and (5) as printed. They have no unit: they are the sojourn time in service times, less one.
     */
    PAPER;

    /** The utilisation up to which the formulas are exact. */
    public static final double KNEE = 0.99;

    /**
     * The delay of class c.
     *
     * @param above the load of the classes before c
     * @param through the same with class c's own
     */
    public double delay(double serviceRate, double above, double through) {
        double serviceTimes = stretch(above / serviceRate) * stretch(through / serviceRate);
        return this == MM1 ? serviceTimes / serviceRate : serviceTimes - 1;
    }

    /** 1 / (1 - utilisation), and its tangent from the knee on, so that an overload has a cost that can be lowered. */
    private static double stretch(double utilisation) {
        return utilisation <= KNEE ? 1 / (1 - utilisation) : (1 - 2 * KNEE + utilisation) / ((1 - KNEE) * (1 - KNEE));
    }
}
