package lightfront.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import lightfront.model.BadInputException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Java decodes arguments and encodes file names by the locale. This says so when that is why one is unusable. */
final class Arguments {
    private static final char UNDECODABLE = '\uFFFD';

    private Arguments() {}

    /** The name of a file to write. A Path would drop a last slash, and so make a file where a folder was meant. */
    static final class OutputFile implements ITypeConverter<Path> {
        @Override
        public Path convert(String name) {
            if (name.isEmpty() || name.endsWith("/")) {
                throw new TypeConversionException("'" + name + "' names no file");
            }
            return Path.of(name);
        }
    }

    static boolean isGarbled(String text) {
        return text.indexOf(UNDECODABLE) >= 0;
    }

    /** The letters are lost before the program starts, and a file of the garbled name would be another file. */
    static void requireLegible(String... arguments) {
        for (String argument : arguments) {
            if (isGarbled(argument)) {
                throw new BadInputException(outsideLocale(argument.replaceAll(UNDECODABLE + "+", "?")));
            }
        }
    }

    static String explain(InvalidPathException name) {
        return name.getReason().contains("unmappable")
                ? outsideLocale(name.getInput())
                : "'" + name.getInput() + "' cannot be the name of a file: " + name.getReason();
    }

    private static String outsideLocale(String text) {
        String encoding = System.getProperty("native.encoding");
        return "'" + text + "' has letters outside the locale's encoding, " + encoding
                + ("UTF-8".equalsIgnoreCase(encoding)
                        ? "; write it in UTF-8"
                        : "; set LC_ALL=C.UTF-8 or write it in ASCII");
    }
}
