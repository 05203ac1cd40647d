package edrsr.graph.extract;

import edrsr.graph.authority.Authority;
import edrsr.graph.base.storage.Bytes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The mentions of an article in one decision that agree in part, point and role, of which they have at least one.
 *
 * @param target the article's place among its row's targets
 */
public record Use(
        int target, @Nullable String part, @Nullable String point, Authority.@Nullable Role role, int count) {
    private static final List<Authority.Role> ROLES = List.of(Authority.Role.values());

    static Use read(Bytes.Cursor in) {
        int target = in.count();
        String part = in.string();
        String point = in.string();
        Integer role = in.optional();
        return new Use(target, part, point, role == null ? null : ROLES.get(role), in.count());
    }

    void write(Bytes out) {
        out.varint(target)
                .string(part)
                .string(point)
                .varint(role == null ? 0 : role.ordinal() + 1)
                .varint(count);
    }

    Use times(int mentions) {
        return new Use(target, part, point, role, mentions);
    }
}
