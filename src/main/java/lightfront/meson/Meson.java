package lightfront.meson;

import java.util.ArrayList;
import java.util.List;
import lightfront.meson.oscillator.Accuracy;
import lightfront.meson.oscillator.Hamiltonian;
import lightfront.meson.oscillator.Longitudinal;
import lightfront.meson.oscillator.Moments;
import lightfront.meson.oscillator.PairRule;
import lightfront.meson.oscillator.Sector;
import lightfront.model.BadInputException;
import lightfront.model.ExchangeKernel;
import lightfront.model.Helicity;
import lightfront.model.Parameters;
import lightfront.model.Photon;
import lightfront.solver.Memory;

/**
 * One sector of the equation for a quark and an antiquark, in GeV.
 *
 * <pre>
 * M² ψ_h = H₀ ψ_h + (C_F/π) Σ_h' ∫ dx' k' dk' K_hh' ψ_h'        C_F = 4/3
 * H₀ = (k² + m₁²)/x + (k² + m₂²)/y + κ⁴ xy r⊥² − κ⁴/(m₁ + m₂)² ∂_x (xy ∂_x)
 * </pre>
 *
 * K is the {@link ExchangeKernel} with the propagator of the {@link Gluon}.
 *
 * @param mass1 of the quark with the fraction x, from {@value #MIN_MASS} to {@value #MAX_MASS}
 * @param mass2 of the other, likewise
 * @param kappa the strength of confinement, from {@value #MIN_KAPPA} to {@value #MAX_KAPPA}
 * @param jz at most N_max and {@value Parameters#MAX_JZ} in size
 */
public record Meson(double mass1, double mass2, double kappa, Gluon gluon, OscillatorBasis basis, int jz) {
    public static final double MIN_MASS = 0.05;
    public static final double MAX_MASS = 20;
    public static final double MIN_KAPPA = 0.1;
    public static final double MAX_KAPPA = 5;

    private static final double COLOUR_FACTOR = 4.0 / 3;

    public Meson {
        Limits.require("quark-mass", mass1, MIN_MASS, MAX_MASS);
        Limits.require("quark-mass", mass2, MIN_MASS, MAX_MASS);
        Limits.require("kappa", kappa, MIN_KAPPA, MAX_KAPPA);
        Limits.require("jz", jz, -Parameters.MAX_JZ, Parameters.MAX_JZ);
        if (Math.abs(jz) > basis.nMax()) {
            throw new BadInputException(
                    "jz", jz + " has no basis function at nmax = " + basis.nMax() + "; it needs " + Math.abs(jz));
        }
    }

    public Meson withMasses(double first, double second) {
        return new Meson(first, second, kappa, gluon, basis, jz);
    }

    public Meson withKappa(double value) {
        return new Meson(mass1, mass2, value, gluon, basis, jz);
    }

    public Meson withGluon(Gluon value) {
        return new Meson(mass1, mass2, kappa, value, basis, jz);
    }

    public Meson withBasis(OscillatorBasis value) {
        return new Meson(mass1, mass2, kappa, gluon, value, jz);
    }

    public Meson withJz(int value) {
        return new Meson(mass1, mass2, kappa, gluon, basis, value);
    }

    /** Whether C is a symmetry. */
    public boolean equalMasses() {
        return mass1 == mass2;
    }

    /** The basis of this sector, by helicity pair, n and l. */
    public List<BasisFunction> functions() {
        Sector sector = sector();
        List<BasisFunction> functions = new ArrayList<>();
        for (Helicity h : Helicity.ALL) {
            for (int n = 0; n < sector.radialCount(h); n++) {
                for (int l = 0; l <= basis.lMax(); l++) {
                    functions.add(new BasisFunction(h, n, sector.m(h), l));
                }
            }
        }
        return List.copyOf(functions);
    }

    /** The number of basis functions, and so of states. */
    public int size() {
        return sector().size();
    }

    /** The entry of the Hamiltonian between two basis functions, to about 1e-11 GeV². */
    public double hamiltonian(BasisFunction row, BasisFunction column) {
        for (BasisFunction function : List.of(row, column)) {
            if (!functions().contains(function)) {
                throw new BadInputException(function + " is not in the basis of this sector");
            }
        }
        Memory.require(Moments.bytesNeeded(sector()), "this basis");
        return hamiltonian(new Accuracy(30))
                .entry(row.helicity(), row.n(), row.l(), column.helicity(), column.n(), column.l());
    }

    Hamiltonian hamiltonian(Accuracy accuracy) {
        return new Hamiltonian(sector(), moments(XRule.CONVERGED, accuracy));
    }

    /** They are the same at every J_z. */
    Moments moments(XRule xRule, Accuracy accuracy) {
        Longitudinal longitudinal = sector().longitudinal();
        PairRule rule = xRule.nodes(longitudinal)
                .map(PairRule::fixed)
                .orElseGet(() -> PairRule.converging(longitudinal, accuracy));
        return new Moments(sector(), kernel(), rule, accuracy);
    }

    /**
     * C_F K, with the colour factor and the coupling in the residues.
     *
     * @hidden
     */
    public ExchangeKernel kernel() {
        List<Photon.Pole> poles = new ArrayList<>();
        for (Photon.Pole pole : gluon.poles()) {
            poles.add(new Photon.Pole(COLOUR_FACTOR * pole.residue(), pole.massSquared()));
        }
        return new ExchangeKernel(jz, poles, mass1, mass2);
    }

    Sector sector() {
        return new Sector(mass1, mass2, kappa, basis.nMax(), basis.lMax(), jz);
    }
}
