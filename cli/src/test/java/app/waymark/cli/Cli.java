package app.waymark.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.waymark.cli.io.Console;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the command line for a test: {@code new Cli().input("...").run("convert", "--lines")}. */
public final class Cli {
    private static final Gson STRICT =
            new GsonBuilder().setStrictness(Strictness.STRICT).create();

    private final Map<String, String> environment = new HashMap<>();
    private InputStream input = InputStream.nullInputStream();
    private String terminals = "";

    /** What a run gave. */
    public record Result(int status, String out, String err) {
        public List<String> lines() {
            return out.lines().toList();
        }

        public List<JsonObject> objects() {
            return out.lines()
                    .map(line -> STRICT.fromJson(line, JsonObject.class))
                    .toList();
        }

        public JsonObject object() {
            return STRICT.fromJson(out, JsonObject.class);
        }
    }

    /** Runs with no input. Arguments are taken by their {@code toString}, so paths may be passed. */
    public static Result waymark(Object... arguments) {
        return new Cli().run(arguments);
    }

    /** Prepares a run in a process of its own, to be killed or given a small heap. */
    public static ProcessBuilder process(List<String> javaOptions, Object... arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(strings(arguments));
        return new ProcessBuilder(command);
    }

    public Cli input(String text) {
        return input(new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    public Cli input(InputStream stream) {
        input = stream;
        return this;
    }

    public Cli variable(String name, String value) {
        environment.put(name, value);
        return this;
    }

    public Cli onTerminal() {
        terminals = "out,err";
        return this;
    }

    public Result run(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(new Console(input, out, err, environment, terminals), strings(arguments));
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    private static List<String> strings(Object[] arguments) {
        return Arrays.stream(arguments).map(String::valueOf).toList();
    }
}
