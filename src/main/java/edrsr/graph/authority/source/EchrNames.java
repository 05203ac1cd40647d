package edrsr.graph.authority.source;

import edrsr.graph.text.Letters;
import edrsr.graph.text.token.Token;
import edrsr.graph.text.token.Tokens;
import edrsr.graph.text.token.Words;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Gives the spellings of one case's name the same key, in either script. Not part of the library's API. */
public final class EchrNames {
    static final Words AGAINST = Words.of("проти против v vs against");

    private static final Words MORE_APPLICANTS = Words.of("та і й и and et інші інших ін others other autres");
    private static final String CYRILLIC = "абвгґдеєжзиіїйклмнопрстуфхцчшщюяыэёь";
    private static final List<String> LATIN =
            List.of("a b v g g d e e j z i i i i k l m n o p r s t u f h c q w wq iu ia i e io ".split(" ", -1));

    /** What several systems of romanisation write for one sound. The longer come first. */
    private static final List<String> SOUNDS = List.of(
            "shch=WQ", "sch=WQ", "zh=J", "kh=H", "ts=C", "ch=Q", "sh=W", "ph=F", "ck=K", "w=V", "x=KS", "j=I", "y=I",
            "c=K", "q=K");

    private static final Pattern DOUBLED = Pattern.compile("(.)\\1+");
    private static final Pattern NO_LETTER = Pattern.compile("[^a-z]");

    private EchrNames() {}

    /** «Серявін та інші проти України» and «SERYAVIN AND OTHERS v. UKRAINE» give «seriavin Ukraine». */
    public static String key(String name) {
        Tokens tokens = Tokens.of(name);
        int against = 0;
        while (!tokens.is(against, Token.END)
                && !(against > 0
                        && AGAINST.has(tokens, against)
                        && (tokens.width(against) > 1 || !tokens.isGlued(against)))) {
            against++;
        }
        StringBuilder applicant = new StringBuilder();
        for (int i = 0;
                i < against && !(i > 0 && MORE_APPLICANTS.has(tokens, i) && !tokens.is(i + 1, Token.DOT));
                i++) {
            applicant.append(tokens.isWord(i) ? tokens.text.slice(tokens.start(i), tokens.end(i)) : "");
        }
        // A second case of the same applicant is «(№ 2)».
        int last = tokens.firstAt(against, Integer.MAX_VALUE) - 1;
        String sequel = tokens.is(last, Token.CLOSE) && tokens.is(last - 1, Token.NUMBER) && tokens.value(last - 1) > 1
                ? " " + tokens.value(last - 1)
                : "";
        return sounded(applicant.toString()) + " " + States.in(tokens, against) + sequel;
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
            for (String sound : SOUNDS) {
                latin = latin.replace(sound.substring(0, sound.indexOf('=')), sound.substring(sound.indexOf('=') + 1));
            }
            sounds.append(latin.toLowerCase(Locale.ROOT));
        }
        // Г is written g or h, Є is e or ye, and a letter is doubled at will.
        return DOUBLED.matcher(sounds.toString().replace('h', 'g'))
                .replaceAll("$1")
                .replace("ie", "e");
    }

    /** An applicant firm may keep its Latin name in a Ukrainian one, so the word for «against» tells. */
    public static boolean isLatin(String name) {
        return !name.toLowerCase(Locale.ROOT).contains("прот");
    }
}
