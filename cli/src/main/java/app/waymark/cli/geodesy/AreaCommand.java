package app.waymark.cli.geodesy;

import app.waymark.cli.io.Console;
import app.waymark.cli.io.JsonLine;
import app.waymark.cli.io.Positions;
import app.waymark.cli.io.Subcommand;
import app.waymark.geodesy.Area;
import app.waymark.geodesy.Geodesy;
import app.waymark.geodesy.Position;
import app.waymark.internal.Decimals;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code waymark area}. */
@Command(
        name = "area",
        description = "Measure the polygon with these corners.",
        footer = "%nExample: waymark area 46.53,7.96 46.54,7.96 46.54,7.98")
public final class AreaCommand extends Subcommand.WithJson {
    @Parameters(
            paramLabel = "POSITION",
            arity = "3..*",
            description = "The corners, in order round the outline, each as one argument.")
    private List<String> operands = List.of();

    @Override
    public int run(Console console) throws IOException {
        List<Position> corners =
                operands.stream().map(text -> Positions.read(console, text)).toList();
        Area area = Geodesy.area(corners);
        if (Geodesy.crossesItself(corners)) {
            console.warn("the outline crosses itself, so parts of the area cancel; list the corners in order round it");
        }
        if (json) {
            console.println(new JsonLine()
                    .put("status", "ok")
                    .put("area_m2", area.squareMetres())
                    .put("perimeter_m", area.perimeterMetres())
                    .toString());
            return 0;
        }
        double size = area.squareMetres();
        String large = size >= 1e6 ? Decimals.fixed(size / 1e6, 3) + " km²" : Decimals.fixed(size / 1e4, 3) + " ha";
        console.println(console.dim("area       ") + Decimals.fixed(size, 1) + " m² (" + large + ")");
        console.println(console.dim("perimeter  ") + Decimals.fixed(area.perimeterMetres(), 3) + " m");
        return 0;
    }
}
