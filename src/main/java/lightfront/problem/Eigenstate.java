package lightfront.problem;

import lightfront.observable.Estimate;
import lightfront.observable.Mass;
import lightfront.observable.Wave;

/** A level of one sector of J_z, in its problem's unit of mass. */
public interface Eigenstate extends Level {

    double massSquared();

    /** M² less a constant of the system, which keeps the digits that M² loses at weak coupling. */
    Estimate eigenvalue();

    /** The same wavefunction at another {@link #eigenvalue}, such as the mean of its multiplet. */
    Eigenstate at(Estimate eigenvalue);

    /** The {@link #eigenvalue} with its constant. */
    Mass mass();

    /**
     * How much of it is a state of the same system and sector at other parameters, from 0 to 1: the square of their
     * overlap, each on its own scale of momentum. Good to a few per cent.
     */
    double likeness(Eigenstate other);

    /** For the formulas that hold in both systems. */
    Wave wave();
}
