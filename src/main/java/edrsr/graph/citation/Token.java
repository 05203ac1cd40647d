package edrsr.graph.citation;

/**
 * The kinds of token, and the words of each. A word stands for all forms with its {@linkplain Stems stem}; a number
 * after {@code =} is its value.
 */
enum Token {
    END,
    NUMBER,
    SUPERSCRIPT,
    DOT,
    COMMA,
    SEMICOLON,
    COLON,
    DASH,
    SLASH,
    QUOTE,
    OPEN,
    CLOSE,
    SIGN,
    NUMERO("n nо номер"),
    /** Any word that is not listed here. */
    WORD,

    ARTICLE("ст стст стт стаття статей статье статтья сттаття сттатті статття стааття сттаті"),
    PART("ч=1 чч=2 частина=1 частин=1 част=1"),
    POINT("§=1 п=1 пп=2 пункт=1 пунктов=2 пункти=2 підпункт=2 подпункт=2 підп=2 ппп=2"),
    /** What stands inside an article and is not kept. */
    PARAGRAPH("абз абзац речення примітка примітці прим"),
    /** What an article stands in. */
    DIVISION("розділ розд підрозділ глава гл книга книзі параграф раздел"),
    FINAL_PROVISIONS("прикінцеві перехідні"),
    /** What may stand between articles and their act: «Особливої частини», «та інших», «чинного на той час». */
    ASIDE("особлива загальна інші інших ін час момент"),
    ORDINAL("перший=1 другий=2 третій=3 третьому=3 четвертий=4 п'ятий=5 шостий=6 сьомий=7 сьома=7 восьмий=8 дев'ятий=9"
            + " десятий=10 одинадцятий=11 дванадцятий=12 тринадцятий=13 чотирнадцятий=14 п'ятнадцятий=15"
            + " шістнадцятий=16 сімнадцятий=17 вісімнадцятий=18 дев'ятнадцятий=19 двадцятий=20 тридцятий=30"
            + " первый=1 второй=2"),
    AND("та і й и або чи или"),
    ALSO("а також також"),
    /** «вимог статті 5», «положеннями статей»: what may stand between two articles of one list. */
    PROVISION("положення положень вимоги норма норми нормами норм приписи правила ознаки відповідно"),

    LAW("закон законов"),
    LAW_SHORT("зу"),
    CODE("кодекс"),
    CONVENTION("конвенція"),
    PROTOCOL("протокол"),
    UKRAINE("україна украина укаїна укрїна уркаїна укарїна"),
    SOVIET("урср усср рср сср"),
    UKRAINIAN("українська украинская"),
    FOREIGN("рф російська российская ррфср рсфср срср ссср республіка республіці автономна арк ар рб рк сша днр лнр"),
    ABOUT("про о об"),
    /** What has articles and is no legislation. */
    INSTRUMENT("договір договору контракт статут порядок порядку інструкція декрет указ рекомендація регламент угода"
            + " угоді директива хартія умови наказ устав декларація"),
    /** Qualifies an act's name: «чинного ЦК», «Європейської конвенції». */
    QUALIFIER("чинний діючий новий європейська міжнародна гаазька оон действующий"),
    THIS("цей цього цьому цим цієї цією ця цій даний этого настоящего данного"),
    SAID("вказаний зазначений названий згаданий наведений вищевказаний вищезазначений вищеназваний вищезгаданий"
            + " вищенаведений означений указаний той того тому тієї указанного"),
    SAME("ж же"),
    ITS("його її якого якої"),
    NAMELY("зокрема саме числі"),
    /** Goes on with the name of a code or convention that the catalog lacks: «Кодексу суддівської етики». */
    CODE_SUBJECT("суддівська професійна етики честі корпоративна усталена моп ради європи"),
    /** Begins the title of a law that is about another act. */
    AMENDING("внесення ратифікація затвердження визнання приєднання доповнення"),
    HEREAFTER("далі надалі далее подальшому"),
    IN_TEXT("текст іменується скорочено"),
    EDITION("редакція редакции ред"),

    IN("у в по зі"),
    FROM("від от"),
    UNTIL("до"),
    SINCE("з із після"),
    BY("за на замість"),
    YEAR("р рік року році год года г рр"),
    MONTH("січня=1 лютого=2 березня=3 квітня=4 травня=5 червня=6 липня=7 серпня=8 вересня=9 жовтня=10 листопада=11"
            + " грудня=12 января=1 февраля=2 марта=3 апреля=4 мая=5 июня=6 июля=7 августа=8 сентября=9 октября=10"
            + " ноября=11 декабря=12"),

    CASE("справа дело спр"),
    CATEGORY("категорія"),
    UNIQUE("єун єунсс унікальний"),
    PROCEEDING("провадження проваджень производство"),
    /** Kinds of file that are called «справа» and are no court case. */
    NOT_COURT("спадкова пенсійна реєстраційна особова облікова архівна інвентаризаційна інвентарна розшукова кредитна"
            + " виконавча страхова кадастрова антимонопольна дисциплінарна наглядова нотаріальна приватизаційна"),
    CONSTITUTIONAL("конституційний ксу"),
    RULING("постанова ухвала рішення рішень постановление определение"),
    POSITION("висновок висновку позиція роз'яснення роз'яснень"),
    STATED("викладений висловлений сформульований сформований зроблений міститься містяться своїй своєї своїх свою"),
    SUPREME("верховний"),
    /** With the value 1, a resolution of the Plenum in one word. */
    SUPREME_SHORT("вс всу ппвс=1 ппвсу=1 пвсу впвс"),
    COURT("суд"),
    GRAND("велика вп"),
    PLENUM("пленум пленумом пленуму пленума пленумі пленумів"),
    /** The words of «у складі колегії суддів Першої судової палати Касаційного цивільного суду». */
    BENCH("палата склад колегія судді судова об'єднана касаційний цивільний кримінальний господарський адміністративний"
            + " кцс кгс ккс кас оп"),
    OTHER_COURT("апеляційний районний міськрайонний окружний міський вищий місцевий інстанція"),
    THAT("що щодо оскільки якщо"),
    /** «передбачено», «визначає»: what an article does. */
    PROVIDES("передбачено передбачає встановлено встановлює установлено визначено визначає закріплено врегульовано"
            + " регламентовано гарантовано гарантує");

    private final String words;

    Token() {
        this("");
    }

    Token(String words) {
        this.words = words;
    }

    /** A listed word. */
    record Entry(Token token, int value) {}

    static HashTable<Entry> vocabulary() {
        HashTable<Entry> table = new HashTable<>();
        for (Token token : values()) {
            for (String word : token.words.isEmpty() ? new String[0] : token.words.split(" ", -1)) {
                String[] halves = word.split("=", -1);
                long stem = Stems.of(halves[0].toCharArray(), 0, halves[0].length());
                Entry known = table.get(stem);
                if (known == null) {
                    table.put(stem, new Entry(token, halves.length > 1 ? Integer.parseInt(halves[1]) : 0));
                } else if (known.token != token) {
                    throw new IllegalStateException(word + " has the stem of a word of " + known.token);
                }
            }
        }
        return table;
    }
}
