package org.hoplab.repository;

import org.osgi.resource.Requirement;

/** A bundle needs something that is neither installed nor in the repository. */
public final class MissingRequirement extends RuntimeException {
    private final Requirement requirement;

    MissingRequirement(Requirement requirement) {
        super(requirement.toString());
        this.requirement = requirement;
    }

    /** The bundle that was asked for, or a library that it needs. */
    public Artifact bundle() {
        return new Artifact(requirement.getResource());
    }

    public Requirement requirement() {
        return requirement;
    }
}
