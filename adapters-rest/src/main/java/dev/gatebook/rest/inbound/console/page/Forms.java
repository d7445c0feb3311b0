package dev.gatebook.rest.inbound.console.page;

import dev.gatebook.rest.inbound.console.view.Block;
import dev.gatebook.rest.inbound.console.view.ConsoleRequest;
import dev.gatebook.rest.inbound.console.view.Field;
import dev.gatebook.rest.inbound.console.view.Form;
import dev.gatebook.rest.inbound.console.view.Item;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Forms and results that several pages have. */
final class Forms {

    static final String ONCE = "Copy it now. It is not shown again.";

    private Forms() {}

    static Form deletion(ConsoleRequest console, String route, String noun, String name, String list) {
        return Form.delete(route, "Delete " + noun)
                .titled("Delete this " + noun, Field.confirmation(name))
                .explained("It cannot be undone.")
                .folded()
                .then(gone -> console.link(list));
    }

    static Function<Item, List<Block>> secret(String title, String field) {
        return answer -> answer.has(field)
                ? List.of(new Block.Listing(title, ONCE, answer.text(field)))
                : List.of(new Block.Note("Done.", true, null));
    }

    static Block.Note verdict(Item verification) {
        return verification.flag("valid")
                ? new Block.Note(
                        "The chain is whole: all " + verification.text("entries") + " entries verify.", true, null)
                : new Block.Note(
                        verification.has("first_bad_position")
                                ? "The chain is broken at position " + verification.text("first_bad_position") + "."
                                : "The chain does not match the checkpoint.",
                        false,
                        null);
    }

    static Field[] joined(List<Field> first, Field... more) {
        return Stream.concat(first.stream(), Arrays.stream(more)).toArray(Field[]::new);
    }
}
