package app.waymark.location;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Decides which sources a request needs. */
final class SourceChoice {
    private SourceChoice() {}

    static List<SourceSlot> choose(LocationRequest request, List<SourceSlot> all) {
        List<SourceSlot> usable = new ArrayList<>();
        for (SourceSlot slot : all) {
            if (!slot.ended && isEligible(request, slot.traits)) {
                usable.add(slot);
            }
        }
        return switch (request.priority()) {
            case HIGH_ACCURACY, PASSIVE -> usable;
            case BALANCED -> cheapest(usable, LocationRequest.BLOCK_METRES);
            case LOW_POWER -> cheapest(usable, LocationRequest.CITY_METRES);
        };
    }

    /** Tells whether a fix may yet come for a request. A passive one lives on what any source gives to others. */
    static boolean canServe(LocationRequest request, List<SourceSlot> all) {
        for (SourceSlot slot : all) {
            if (!slot.ended && (request.priority() == Priority.PASSIVE || isEligible(request, slot.traits))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isEligible(LocationRequest request, LocationSource.Traits traits) {
        if (request.priority() == Priority.PASSIVE) {
            return traits.power() == Power.NONE;
        }
        return request.provider().map(traits.name()::equals).orElse(traits.power() != Power.NONE);
    }

    /** A better choice that is switched off stays in the list, since only a started source can report its return. */
    private static List<SourceSlot> cheapest(List<SourceSlot> usable, double metres) {
        Collections.sort(usable, (a, b) -> compare(a.traits, b.traits, metres));
        for (int i = 0; i < usable.size(); i++) {
            if (usable.get(i).enabled) {
                return usable.subList(0, i + 1);
            }
        }
        return usable;
    }

    private static int compare(LocationSource.Traits a, LocationSource.Traits b, double metres) {
        boolean bothSuffice = a.accuracy() <= metres && b.accuracy() <= metres;
        return bothSuffice && a.power() != b.power()
                ? a.power().compareTo(b.power())
                : Double.compare(a.accuracy(), b.accuracy());
    }
}
