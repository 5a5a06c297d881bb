import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Set;
import org.codehaus.mojo.animal_sniffer.SignatureBuilder;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger;

/**
 * Fails if the app calls anything that Android 5 lacks outside {@code @RequiresApi}, or anywhere calls what is not in
 * the public API of Android 14.
 *
 * <p>Animal Sniffer's plugins skip every call on a library's or the app's own class, and so miss the platform methods
 * that those inherit. Here those classes are added to the signatures instead, and each call is followed upwards.
 *
 * <p>Arguments: the older signatures, the newer ones, the app's classes, and then its libraries.
 */
public final class CheckApiLevel {
    /** D8 rewrites records for every Android version. */
    private static final Set<String> REWRITTEN = Set.of("java.lang.Record", "java.lang.runtime.ObjectMethods");

    private CheckApiLevel() {}

    public static void main(String[] args) throws IOException {
        List<String> code = List.of(args).subList(2, args.length);
        boolean oldest = passes(args[0], code, List.of("androidx.annotation.RequiresApi"));
        if (!oldest) {
            System.err.println("Android 5 lacks the above: check the version, and call it in a @RequiresApi method.");
        }
        boolean newest = passes(args[1], code, List.of());
        if (!newest) {
            System.err.println("The above is hidden, newer than Android 14, or only in the JDK.");
        }
        System.exit(oldest && newest ? 0 : 1);
    }

    private static boolean passes(String platform, List<String> code, List<String> exempting) throws IOException {
        ByteArrayOutputStream signatures = new ByteArrayOutputStream();
        try (InputStream base = new FileInputStream(platform)) {
            SignatureBuilder builder = new SignatureBuilder(
                    new InputStream[] {base},
                    signatures,
                    new PrintWriterLogger(new PrintStream(OutputStream.nullOutputStream())));
            for (String path : code) {
                builder.process(new File(path));
            }
            builder.close();
        }
        SignatureChecker checker = new SignatureChecker(
                new ByteArrayInputStream(signatures.toByteArray()), REWRITTEN, new PrintWriterLogger(System.err));
        checker.setAnnotationTypes(exempting);
        checker.setSourcePath(List.of());
        checker.process(new File(code.get(0)));
        return !checker.isSignatureBroken();
    }
}
