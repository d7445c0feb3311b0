package dev.gatebook.persistence.permissions.index;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the names of types and relations, from 1. */
final class Symbols {
    static final int UNKNOWN = -1;

    // An edge has 15 bits for each of its two relations.
    private static final int MAX = Short.MAX_VALUE - 1;

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    int find(String name) {
        return numbers.getOrDefault(name, UNKNOWN);
    }

    int add(String name) {
        return numbers.computeIfAbsent(name, unknown -> {
            if (names.size() == MAX) {
                throw new DoesNotFit();
            }
            names.add(name);
            return names.size();
        });
    }

    String name(int number) {
        return names.get(number - 1);
    }

    long bytes() {
        return 180L * names.size();
    }
}
