package edrsr.graph.authority.source;

import static java.util.Objects.requireNonNullElse;

import edrsr.graph.text.Letters;
import edrsr.graph.text.Rule;
import edrsr.graph.text.Tokens;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Gives the spellings of one case's name the same key, in either script. Not part of the library's API. */
public final class EchrNames {

    private static final String CYRILLIC = "абвгґдеєжзиіїйклмнопрстуфхцчшщюяыэёь";
    private static final List<String> LATIN =
            List.of("a b v g g d e e j z i i i i k l m n o p r s t u f h c q w wq iu ia i e io ".split(" ", -1));

    /** What several systems of romanisation write for one sound. The longer come first. */
    private static final List<List<String>> SOUNDS = Stream.of(
                    "shch=WQ", "sch=WQ", "zh=J", "kh=H", "ts=C", "ch=Q", "sh=W", "ph=F", "ck=K", "w=V", "x=KS", "j=I",
                    "y=I", "c=K", "q=K")
            .map(sound -> List.of(sound.split("=", -1)))
            .toList();

    private static final Pattern NO_LETTER = Pattern.compile("[^a-z]");

    private EchrNames() {}

    /** «Серявін та інші проти України» and «SERYAVIN AND OTHERS v. UKRAINE» give «seriavin Ukraine». */
    public static String key(String name) {
        Rule words = new Rule(Tokens.of(name));
        Tokens tokens = words.tokens;
        int against = words.until("AGAINST&!=1 || AGAINST&!+", 1, tokens.count);
        int end = words.until("MORE_APPLICANTS !.", 1, against);
        StringBuilder applicant = new StringBuilder();
        for (int i = 0; i < end; i++) {
            applicant.append(tokens.isWord(i) ? tokens.written(i) : "");
        }
        int state = words.first("STATE", against, tokens.count);
        // A second case of the same applicant is «(№ 2)».
        int sequel = tokens.value(words.before(tokens.count, "9 )"));
        return sounded(applicant.toString()) + " " + requireNonNullElse(tokens.label(state, "STATE"), "")
                + (sequel > 1 ? " " + sequel : "");
    }

    private static String sounded(String word) {
        String plain = Normalizer.normalize(word.toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
        boolean isCyrillic = plain.chars().anyMatch(c -> Letters.isCyrillic((char) c));
        StringBuilder sounds = new StringBuilder();
        if (isCyrillic) {
            for (char c : plain.replace("ьо", "іо").toCharArray()) {
                int known = CYRILLIC.indexOf(Letters.isCyrillic(c) ? c : Letters.fold(c));
                sounds.append(known < 0 ? "" : LATIN.get(known));
            }
        } else {
            String latin = NO_LETTER
                    .matcher(Normalizer.normalize(plain, Normalizer.Form.NFD))
                    .replaceAll("");
            for (List<String> sound : SOUNDS) {
                latin = latin.replace(sound.get(0), sound.get(1));
            }
            sounds.append(latin.toLowerCase(Locale.ROOT));
        }
        // Г is written g or h, Є is e or ye, and a letter is doubled at will.
        StringBuilder once = new StringBuilder();
        for (char c : sounds.toString().replace('h', 'g').toCharArray()) {
            if (once.isEmpty() || once.charAt(once.length() - 1) != c) {
                once.append(c);
            }
        }
        return once.toString().replace("ie", "e");
    }

    /** An applicant firm may keep its Latin name in a Ukrainian one, so the word for «against» tells. */
    public static boolean isLatin(String name) {
        return !name.toLowerCase(Locale.ROOT).contains("прот");
    }
}
