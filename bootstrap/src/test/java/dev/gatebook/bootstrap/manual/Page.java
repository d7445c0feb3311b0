package dev.gatebook.bootstrap.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One Markdown file of the manual. */
record Page(Path file, String text) {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    static final Path DOCS = ROOT.resolve("docs");

    private static final Pattern FENCED =
            Pattern.compile("^(<!-- not run: [^\n]+ -->\n)?```(\\w*)\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)\\)");
    private static final Pattern HEADING = Pattern.compile("^#+ (.+)$", Pattern.MULTILINE);
    private static final Set<String> RESULTS = Set.of("json", "text");

    /** A shell block. The result is null where the page shows none. */
    record Example(String place, String commands, boolean runs, ShownResult result) {}

    static Page read(Path file) {
        try {
            return new Page(file, Files.readString(file));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static List<Page> under(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .map(Page::read)
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    List<Example> examples() {
        List<MatchResult> blocks = FENCED.matcher(text).results().toList();
        List<Example> examples = new ArrayList<>();
        for (int index = 0; index < blocks.size(); index++) {
            MatchResult block = blocks.get(index);
            String place =
                    this + ":" + (text.substring(0, block.start(3)).lines().count() + 1);
            if (block.group(2).equals("sh")) {
                ShownResult result = null;
                if (index + 1 < blocks.size() && isResultOf(block, blocks.get(index + 1))) {
                    MatchResult next = blocks.get(++index);
                    result = new ShownResult(next.group(2).equals("json"), next.group(3));
                }
                examples.add(new Example(place, block.group(3), block.group(1) == null, result));
            } else if (!block.group(2).equals("mermaid")) {
                throw new AssertionError(
                        place + " is neither commands, their result nor a diagram, so nothing checks it.");
            }
        }
        return examples;
    }

    List<String> relativeLinks() {
        return LINK.matcher(prose().replaceAll("`[^`\n]*`", ""))
                .results()
                .map(link -> link.group(1))
                .filter(target -> !target.matches("[a-z]+:.*"))
                .toList();
    }

    /** The anchors that GitHub gives to the headings. */
    Set<String> anchors() {
        return HEADING.matcher(prose())
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .collect(Collectors.toSet());
    }

    @Override
    public String toString() {
        return ROOT.relativize(file).toString();
    }

    private boolean isResultOf(MatchResult commands, MatchResult next) {
        return RESULTS.contains(next.group(2))
                && text.substring(commands.end(), next.start()).isBlank();
    }

    private String prose() {
        return FENCED.matcher(text).replaceAll("");
    }
}
