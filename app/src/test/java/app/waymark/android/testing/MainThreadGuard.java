package app.waymark.android.testing;

import android.os.Build;
import android.os.StrictMode;
import dalvik.system.BlockGuard;
import java.security.Permission;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.robolectric.RuntimeEnvironment;

/**
 * StrictMode for Robolectric. The framework reports SQLite and preferences itself, but files and sockets are the
 * JVM's own here, so a security manager passes their use on to it.
 */
@SuppressWarnings("removal")
final class MainThreadGuard extends SecurityManager {
    private static final List<Throwable> VIOLATIONS = new CopyOnWriteArrayList<>();

    private final Thread main = Thread.currentThread();
    private final String appFiles = RuntimeEnvironment.getTempDirectory()
            .createIfNotExists("x")
            .getParent()
            .toString();

    static void install() {
        VIOLATIONS.clear();
        if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.P) {
            StrictMode.setThreadPolicy(new StrictMode.ThreadPolicy.Builder()
                    .detectDiskReads()
                    .detectDiskWrites()
                    .detectNetwork()
                    .penaltyListener(Runnable::run, VIOLATIONS::add)
                    .build());
            System.setSecurityManager(new MainThreadGuard());
        }
    }

    /** Returns the violations so far, and forgets them. */
    static List<Throwable> take() {
        List<Throwable> taken = List.copyOf(VIOLATIONS);
        VIOLATIONS.clear();
        return taken;
    }

    static void remove() {
        StrictMode.setThreadPolicy(StrictMode.ThreadPolicy.LAX);
        if (System.getSecurityManager() != null) {
            System.setSecurityManager(null);
        }
    }

    /** Tells whether the app's code is to blame, and not a test that prepares or inspects files. */
    static boolean isTheApps(Throwable violation) {
        for (StackTraceElement frame : violation.getStackTrace()) {
            String name = frame.getClassName().replaceAll("\\$.*", "");
            if (name.startsWith("app.waymark.android.") && !name.endsWith("MainThreadGuard")) {
                return !name.contains(".testing.") && !name.endsWith("Test") && !name.endsWith("Screenshots");
            }
        }
        return false;
    }

    @Override
    public void checkRead(String file) {
        if (isWatched(file)) {
            BlockGuard.getThreadPolicy().onReadFromDisk();
        }
    }

    @Override
    public void checkWrite(String file) {
        if (isWatched(file)) {
            BlockGuard.getThreadPolicy().onWriteToDisk();
        }
    }

    @Override
    public void checkDelete(String file) {
        checkWrite(file);
    }

    @Override
    public void checkConnect(String host, int port) {
        if (port >= 0 && !List.of("127.0.0.1", "localhost").contains(host)) {
            throw new SecurityException("tests talk to loopback only, not to " + host);
        }
        if (Thread.currentThread() == main) {
            BlockGuard.getThreadPolicy().onNetwork();
        }
    }

    @Override
    public void checkPermission(Permission permission) {}

    @Override
    public void checkPermission(Permission permission, Object context) {}

    private boolean isWatched(String file) {
        return Thread.currentThread() == main && file.startsWith(appFiles);
    }
}
