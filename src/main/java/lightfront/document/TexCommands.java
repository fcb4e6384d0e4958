package lightfront.document;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What the commands of LaTeX and its common packages leave on the page. */
public final class TexCommands {
    /** Pairs of a command and its text. */
    private static final String SYMBOLS = """
            alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ kappa κ lambda λ mu μ nu ν xi ξ
            pi π rho ρ sigma σ tau τ phi φ varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ varLambda Λ
            Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω Upsilon Υ varUpsilon Υ
            upalpha α upmu μ textalpha α textmu μ ell l hbar ħ
            pm ± mp ∓ textpm ± times × texttimes × cdot · infty ∞ approx ≈ simeq ≈ sim ~ equiv = coloneqq = neq ≠ ne ≠
            le ≤ leq ≤ ge ≥ geq ≥ lesssim ≤ gtrsim ≥ ll < gg > textless < textgreater > to → rightarrow → in ∈
            dagger † dag † textdagger † ddagger ‡ ddag ‡ ast * star * S § prime ' perp ⊥ langle ⟨ rangle ⟩
            uparrow ↑ downarrow ↓ vert | lvert | rvert | mid | textbar | backslash / textbackslash / slash /
            dots … ldots … cdots … vdots … nodata … textendash – textemdash — textminus - checkmark ✓ textquotedbl "
            textasciicircum ^ textunderscore _ textasciitilde ~ textsuperscript ^ textsubscript _ sp ^ sb _
            % % & & # # _ _ ^ ^ $ $ { { } } | | lbrack [ rbrack ] percent %
            max max min min ln ln log log exp exp sqrt √ etal et_al.
            eV eV keV keV MeV MeV GeV GeV Hz Hz kHz kHz MHz MHz GHz GHz electronvolt eV hertz Hz second s squared ^2
            kilo k mega M giga G milli m micro μ nano n pico p femto f per /
            """;

    private static final String GAPS = ", ; : > quad qquad enspace thinspace space nobreakspace hfill hfil \\ newline"
            + " linebreak par cr tabularnewline";

    /** On each line the arguments that leave nothing, as {@link TexInput#skip} takes them, and the commands. */
    private static final String SILENT = """
            - ( ) [ ] ! / @ ' ` " = . 0 m phn phd phs protect relax centering raggedright raggedleft arraybackslash
            - noindent strut mathstrut bigstrut xspace unskip ignorespaces nobreak null left right big Big bigl bigr
            - Bigl Bigr displaystyle textstyle scriptstyle rm bf it sl sf tt sc em cal mit boldmath unboldmath
            - bfseries mdseries itshape slshape upshape scshape rmfamily sffamily ttfamily normalfont selectfont
            - tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge smallskip medskip bigskip
            - mbox hbox fbox boxed text textrm textbf textit textsl textsf texttt textsc textup textnormal textmd emph
            - mathrm mathbf mathit mathsf mathtt mathcal mathbb mathscr mathnormal boldsymbol bm pmb ensuremath
            - underline uline hl substack ce ch operatorname centerline leftline llap rlap clap smash mathord mathbin mathrel
            - colhead dcolhead tablehead lineup hline colrule botrule Hline tableline br mr ns ms bs morecmidrules
            - firsthline lasthline doubleline newpage clearpage fi vline extrarowheight tabcolsep decimals fl
            - bar hat tilde vec overline vfill nonumber maketitle tablename thetable
            o toprule midrule bottomrule addlinespace hdashline pagebreak nopagebreak num tablenum si unit item
            o makecell thead shortstack Shortstack
            m label phantom hphantom vphantom noalign cline hhline cdashline crule Xhline sisetup rowfont index
            m nocolhead tablewidth tabletypesize tablecolumns tablenumber extracolsep mspace SetRow
            sm hspace vspace
            om color textcolor colorbox cellcolor arrayrulecolor rotatebox captionsetup SetCell
            omoo rowcolor columncolor
            opm cmidrule
            mm setlength addtolength fontsize setcounter
            mmm specialrule
            omm rule
            moo raisebox
            oo makebox framebox
            ooom parbox
            smm resizebox
            mo scalebox
            m adjustbox href psfig epsfig epsffile
            som includegraphics
            """;

    private static final Map<String, String> TEXTS = texts();
    private static final Map<String, String> SIGNATURES = signatures();

    private TexCommands() {}

    static Optional<String> text(String command) {
        return Optional.ofNullable(TEXTS.get(command));
    }

    /** For a command that prints nothing itself. Any further argument is printed like other text. */
    static Optional<String> silentArguments(String command) {
        return Optional.ofNullable(SIGNATURES.get(command));
    }

    /** The arguments of a tabular or a relative, of which the last gives the columns. Empty for any other. */
    public static String tabularArguments(String environment) {
        return switch (environment) {
            case "tabular", "array", "longtable", "longtable*", "supertabular", "xtabular", "mpsupertabular" -> "om";
            case "tabu", "longtabu", "tblr", "longtblr", "talltblr", "NiceTabular" -> "om";
            case "tabular*", "tabularx", "tabulary", "supertabular*", "xtabular*", "xltabular", "NiceTabular*" ->
                "omom";
            default -> "";
        };
    }

    private static Map<String, String> texts() {
        Map<String, String> texts = new HashMap<>();
        String[] pairs = SYMBOLS.strip().split("\\s+", -1);
        for (int i = 0; i < pairs.length; i += 2) {
            texts.put(pairs[i], pairs[i + 1]);
        }
        for (String gap : GAPS.split(" ", -1)) {
            texts.put(gap, " ");
        }
        texts.put(" ", " ");
        return Map.copyOf(texts);
    }

    private static Map<String, String> signatures() {
        Map<String, String> signatures = new HashMap<>();
        SILENT.lines().map(line -> line.split(" ", -1)).forEach(words -> {
            for (int i = 1; i < words.length; i++) {
                signatures.put(words[i], words[0].replace("-", ""));
            }
        });
        return Map.copyOf(signatures);
    }
}
