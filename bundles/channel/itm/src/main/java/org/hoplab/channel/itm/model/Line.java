package org.hoplab.channel.itm.model;

/** An attenuation that is linear in the distance. */
record Line(double intercept, double slope) {
    /** (4.7), (4.8), (4.57) */
    static Line through(double near, double atNear, double far, double atFar) {
        return withSlope((atFar - atNear) / (far - near), near, atNear);
    }

    static Line withSlope(double slope, double distance, double attenuation) {
        return new Line(attenuation - slope * distance, slope);
    }

    double at(double distance) {
        return intercept + slope * distance;
    }

    /** The distance at which the two are equal. */
    double crossing(Line other) {
        return (other.intercept - intercept) / (slope - other.slope);
    }
}
