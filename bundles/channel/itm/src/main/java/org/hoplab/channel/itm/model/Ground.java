package org.hoplab.channel.itm.model;

/** The ground's relative permittivity, and its conductivity in siemens a metre. */
public record Ground(double permittivity, double conductivity) {
    /** (1.4): the surface transfer impedance. */
    Complex impedance(double waveNumber, Polarisation polarisation) {
        Complex relative = complexPermittivity(waveNumber);
        Complex root = relative.plus(-1).squareRoot();
        return switch (polarisation) {
            case HORIZONTAL -> root;
            case VERTICAL -> root.dividedBy(relative);
        };
    }

    /** (1.5) */
    private Complex complexPermittivity(double waveNumber) {
        return new Complex(permittivity, 376.62 * conductivity / waveNumber);
    }
}
