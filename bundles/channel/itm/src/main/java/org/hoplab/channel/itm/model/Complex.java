package org.hoplab.channel.itm.model;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.hypot;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

/** The complex arithmetic that the model needs. */
record Complex(double real, double imaginary) {
    static Complex polar(double magnitude, double angle) {
        return new Complex(magnitude * cos(angle), magnitude * sin(angle));
    }

    double magnitude() {
        return hypot(real, imaginary);
    }

    double angle() {
        return StrictMath.atan2(imaginary, real);
    }

    Complex plus(double term) {
        return new Complex(real + term, imaginary);
    }

    Complex negated() {
        return new Complex(-real, -imaginary);
    }

    Complex dividedBy(Complex divisor) {
        return polar(magnitude() / divisor.magnitude(), angle() - divisor.angle());
    }

    /** The principal root of a number whose imaginary part is not negative. */
    Complex squareRoot() {
        return new Complex(sqrt((magnitude() + real) / 2), sqrt((magnitude() - real) / 2));
    }
}
