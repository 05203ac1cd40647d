package edrsr.graph.extract;

import edrsr.graph.authority.Authority;
import edrsr.graph.base.storage.Bytes;
import java.util.List;
import java.util.Objects;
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

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Use use
                && target == use.target
                && role == use.role
                && count == use.count
                && Objects.equals(part, use.part)
                && Objects.equals(point, use.point);
    }

    /** A record's own takes several times as long. */
    @Override
    public int hashCode() {
        return 961 * target + 31 * (part == null ? 0 : part.hashCode()) + (point == null ? 0 : point.hashCode());
    }
}
