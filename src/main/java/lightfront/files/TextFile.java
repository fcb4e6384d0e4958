package lightfront.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import lightfront.model.BadInputException;

/** Reads text however it was saved: UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ends. */
public final class TextFile {
    static final int MEGABYTE = 1 << 20;

    private TextFile() {}

    /** The text with \n for every line end and without byte-order marks. */
    public static String read(Path file, int maxMegabytes) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, file.toString(), maxMegabytes);
        } catch (IOException failure) {
            throw cannotRead(file.toString(), failure);
        }
    }

    /** The same from a stream, which stays open. Messages call it by the given name. */
    public static String read(InputStream in, String name, int maxMegabytes) {
        byte[] bytes;
        try {
            bytes = in.readNBytes(maxMegabytes * MEGABYTE + 1);
        } catch (IOException failure) {
            throw cannotRead(name, failure);
        }
        if (bytes.length > maxMegabytes * MEGABYTE) {
            throw new BadInputException(name + " is larger than the limit of " + maxMegabytes + " MB");
        }
        return decode(bytes, name);
    }

    private static BadInputException cannotRead(String name, IOException failure) {
        return new BadInputException("cannot read " + name + ": " + FileFailure.reason(failure));
    }

    static String decode(byte[] bytes, String name) {
        Charset marked = markedCharset(bytes);
        String text;
        try {
            text = marked.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUnicode) {
            if (!marked.equals(StandardCharsets.UTF_8) || startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
                throw new BadInputException(name + " starts as " + marked + " text but is damaged or cut short");
            }
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        if (text.indexOf(0) >= 0) {
            throw new BadInputException(name + " is not a text file; save a spreadsheet as CSV first");
        }
        // U+001A is the end-of-file mark of DOS.
        return text.replace("\uFEFF", "")
                .replace("\u001A", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** By the byte-order mark, or else by the zero bytes that ASCII letters have in UTF-16. */
    private static Charset markedCharset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (startsWith(bytes, 0xFF, 0xFE) || zeros[1] - zeros[0] > bytes.length / 4) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || zeros[0] - zeros[1] > bytes.length / 4) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
