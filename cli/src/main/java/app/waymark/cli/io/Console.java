package app.waymark.cli.io;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** A command's world: its three streams, always in UTF-8, and its environment. */
public final class Console {
    private final InputStream in;
    private final OutputStream bytes;
    private final Writer out;
    private final PrintStream err;
    private final Map<String, String> environment;
    private final String terminals;

    /** Makes a console; {@code terminals} names the streams that are one, as in {@code "out,err"}. */
    public Console(
            InputStream in, OutputStream out, OutputStream err, Map<String, String> environment, String terminals) {
        this.in = in;
        this.bytes = new StandardOutput(out);
        this.out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8), 1 << 15);
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.environment = environment;
        this.terminals = terminals;
    }

    /** Returns the process's own console. Java cannot tell which stream is a terminal, so the launcher says. */
    public static Console system() {
        return new Console(
                new FileInputStream(FileDescriptor.in),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.getenv(),
                System.getProperty("waymark.terminals", ""));
    }

    /** Opens a file, or standard input for {@code -}. Neither is buffered. */
    public InputStream open(String name) throws IOException {
        if (name.equals("-")) {
            return in;
        }
        Path file = Path.of(name);
        if (Files.isDirectory(file)) {
            throw Failure.badData(name + ": is a directory");
        }
        // Only a FileInputStream tells how much a pipe or a device has ready; Files gives the better errors.
        return Files.isReadable(file) ? new FileInputStream(name) : Files.newInputStream(file);
    }

    /** Returns standard output, buffered. It is flushed when the command ends. */
    public Writer out() {
        return out;
    }

    /** Returns standard output as unbuffered bytes. Closing it only flushes. */
    public OutputStream outBytes() throws IOException {
        out.flush();
        return bytes;
    }

    /** Writes a line of results. */
    public void println(CharSequence line) throws IOException {
        out.append(line).append('\n');
    }

    /** Sends the results so far on their way. */
    public void flush() throws IOException {
        out.flush();
    }

    /** Returns standard error. */
    public PrintStream err() {
        return err;
    }

    /** Tells the user something, on standard error. */
    public void note(String message) {
        err.print(printable(message) + '\n');
    }

    /** Tells the user of something doubtful or lost. */
    public void warn(String message) {
        err.print(remark(false, message));
    }

    /** Tells the user of a failure. */
    public void error(String message) {
        err.print(remark(true, message));
    }

    /** Returns the line that tells of a failure or a doubt. */
    String remark(boolean failure, String message) {
        return (failure ? paint("err", "31", "waymark: ") : paint("err", "33", "warning: "))
                + printable(message)
                + '\n';
    }

    /** Returns a label for standard output, dimmed if that is a terminal that wants colour. */
    public String dim(String label) {
        return paint("out", "2", label);
    }

    /** Returns a variable of the environment, unless it is unset or empty. */
    public Optional<String> variable(String name) {
        String value = environment.get(name);
        return value == null || value.isEmpty() ? Optional.empty() : Optional.of(value);
    }

    /** Tells whether standard output is a terminal. */
    public boolean outIsTerminal() {
        return terminals.contains("out");
    }

    /** Tells whether standard error is a terminal. */
    public boolean errIsTerminal() {
        return terminals.contains("err");
    }

    /** Tells whether standard output may be coloured. */
    public boolean outHasColour() {
        return hasColour("out");
    }

    /** Returns text from a file or a service with the control characters, which a terminal would obey, replaced. */
    public static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i]) && characters[i] != '\n' && characters[i] != '\t') {
                characters[i] = '\uFFFD';
            }
        }
        return new String(characters);
    }

    private boolean hasColour(String stream) {
        return terminals.contains(stream) && variable("NO_COLOR").isEmpty() && !"dumb".equals(environment.get("TERM"));
    }

    private String paint(String stream, String style, String text) {
        return hasColour(stream) ? "\033[" + style + "m" + text + "\033[0m" : text;
    }
}
