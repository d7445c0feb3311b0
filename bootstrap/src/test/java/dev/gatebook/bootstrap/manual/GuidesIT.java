package dev.gatebook.bootstrap.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GuidesIT {
    private static final Page GET_STARTED = Page.read(Page.DOCS.resolve("get-started.md"));

    static Stream<Page> pagesWithCommands() {
        return Stream.concat(Stream.of(GET_STARTED), Page.under(Page.DOCS.resolve("guides")).stream())
                .filter(page -> !page.examples().isEmpty());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pagesWithCommands")
    void theCommandsSucceedAndPrintWhatThePageShows(Page page, @TempDir Path folder)
            throws IOException, InterruptedException {
        ReadersShell.requirePrograms();
        List<Page.Example> examples = new ArrayList<>(runnable(page));
        if (!page.equals(GET_STARTED)) {
            // Every guide starts from the shell set-up.
            examples.add(0, runnable(GET_STARTED).get(0));
        }
        List<String> wrong = new ArrayList<>();

        try (ReadersShell shell = new ReadersShell(folder)) {
            shell.run(examples);
            for (int index = 0; index < examples.size(); index++) {
                Page.Example example = examples.get(index);
                if (example.result() != null && !example.result().matches(shell.printed(index))) {
                    wrong.add("%s shows%n%sbut printed%n%s"
                            .formatted(example.place(), example.result().text(), shell.printed(index)));
                }
            }
        }

        assertThat(examples).as("examples with a result").anyMatch(example -> example.result() != null);
        assertThat(wrong).isEmpty();
    }

    /** Other tests start both of these programs. */
    @Test
    void onlyTheCommandsThatNeverReturnAreLeftOut() {
        assertThat(pagesWithCommands()
                        .flatMap(page -> page.examples().stream())
                        .filter(example -> !example.runs())
                        .map(example -> example.commands().strip()))
                .containsExactly("./gatebook serve", "examples/sign-in/run");
    }

    private static List<Page.Example> runnable(Page page) {
        return page.examples().stream().filter(Page.Example::runs).toList();
    }
}
