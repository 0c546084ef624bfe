package rebus.io.sheets;

import static rebus.io.sheets.BookingColumns.AIDS;
import static rebus.io.sheets.BookingColumns.PASSENGER_TYPES;
import static rebus.io.sheets.BookingColumns.SPECIAL_NEEDS;
import static rebus.io.sheets.BookingColumns.VEHICLE_TYPE;
import static rebus.io.sheets.Spaces.CHILD_SEAT;
import static rebus.io.sheets.Spaces.SEAT;
import static rebus.io.sheets.Spaces.WHEELCHAIR;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import rebus.api.day.Load;
import rebus.io.cells.Typed;
import rebus.io.sheets.Question.Answer;
import rebus.io.sheets.Spaces.Said;

/** Works out the space that a booking needs. Its codes, aids and counts describe the same riders; companions come on top. */
final class Party {
    /** The columns of codes, the most trusted first. */
    static final List<Column> CODED =
            List.of(BookingColumns.SPACES, PASSENGER_TYPES, AIDS, VEHICLE_TYPE, SPECIAL_NEEDS);

    private static final Pattern USUAL_VEHICLE = Pattern.compile("standard|regular|normal|basic|routine|any|default");
    private static final Pattern LIKE_A_CODE = Pattern.compile("\\p{Lu}{2,4}\\d?");
    private static final Pattern MAY_TAKE_ROOM = Pattern.compile(
            "(?is).{0,4}|.*(chair|bed|lift|large|wide|size|bariatric|power|electric|manual|seat|\\d).*");
    private static final Load ONE_SEAT = Load.of(SEAT, 1);

    private final Sheet sheet;
    private final Spaces spaces;
    private final MappingFile reading;
    private final Counts counts;

    /** What one cell says; empty if that is not known. */
    private record Account(int index, Column column, Optional<Said> said) {
        int trust() {
            return -CODED.indexOf(column);
        }

        Load load() {
            return said.map(Said::load).orElse(Load.EMPTY);
        }

        /** Its load without child seats, which may come beside any. */
        Load riders() {
            return load().minus(Load.of(CHILD_SEAT, load().units(CHILD_SEAT)));
        }
    }

    Party(Sheet sheet, Spaces spaces, MappingFile reading) {
        this.sheet = sheet;
        this.spaces = spaces;
        this.reading = reading;
        this.counts = new Counts(spaces);
    }

    Spaces spaces() {
        return spaces;
    }

    /** Whether any column of a sheet could say who uses a wheelchair. */
    static boolean isDescribed(Sheet sheet) {
        return Stream.concat(CODED.stream(), Stream.of(BookingColumns.WHEELCHAIRS, BookingColumns.WALKS))
                .anyMatch(sheet::has);
    }

    /** Whether a row has nothing in any column about its riders. */
    static boolean isSilent(Row row) {
        return Stream.concat(CODED.stream(), Counts.OF_RIDERS.stream()).noneMatch(row::has);
    }

    Load needs(Row row) {
        List<Account> accounts = accounts(row);
        Load counted = counts.riders(row);
        Optional<Account> best = accounts.stream()
                .filter(account -> account.riders().total() > 0)
                .max(Comparator.comparingInt(Account::trust)
                        .thenComparingInt(account -> Spaces.bulk(account.load()))
                        .thenComparingInt(account -> account.load().total()));
        Load coded = best.map(Account::load).orElseGet(() -> implied(row, accounts, counted));
        Load riders = merged(coded, counted);
        for (Account account : accounts) {
            if (account.said().isPresent()) {
                checkKnown(row, account, best, riders);
            } else {
                checkUnknown(row, account, best, riders);
            }
        }
        if (best.isEmpty() && counted.total() == 0 && !Spaces.isAssisted(riders)) {
            row.filled(BookingColumns.SEATS).forEach(index -> checkWalking(row, index));
        }
        checkNotes(row, riders, best.isPresent() || Counts.OF_RIDERS.stream().anyMatch(row::has));
        return withOthers(row, accounts, riders);
    }

    private List<Account> accounts(Row row) {
        List<Account> accounts = new ArrayList<>();
        for (Column column : CODED) {
            for (int index : row.filled(column)) {
                row.read(index, Function.identity())
                        .ifPresent(text -> accounts.add(new Account(index, column, said(column, text))));
            }
        }
        return accounts;
    }

    private Optional<Said> said(Column column, String text) {
        Optional<Said> said = spaces.read(text);
        if (said.isPresent()
                && !column.equals(SPECIAL_NEEDS)
                && said.get().load().total() > 0) {
            reading.suggest(Mapping.SPACES, text, said.get().load().toString());
        }
        if (said.isEmpty()
                && column.equals(SPECIAL_NEEDS)
                && !LIKE_A_CODE.matcher(text).matches()) {
            return Optional.of(spaces.mentioned(text));
        }
        boolean isUsual = column.equals(VEHICLE_TYPE)
                && USUAL_VEHICLE.matcher(Typed.key(text)).matches();
        return said.or(() -> Optional.of(Said.NOTHING).filter(unused -> isUsual || Typed.isNo(text)));
    }

    /** Where no code names the rider's space, the vehicle that was asked for does, unless a count says otherwise. */
    private Load implied(Row row, List<Account> accounts, Load counted) {
        Load implied = Load.EMPTY;
        for (Account account : accounts) {
            Load own = account.said().map(Said::implied).orElse(Load.EMPTY);
            boolean isDenied = account.column().equals(VEHICLE_TYPE)
                    && own.units(WHEELCHAIR) > 0
                    && row.has(BookingColumns.WHEELCHAIRS)
                    && !Spaces.isAssisted(counted);
            if (isDenied) {
                disagree(row, account, row.filled(BookingColumns.WHEELCHAIRS).get(0), AIDS);
            } else {
                implied = Spaces.larger(implied, own);
            }
        }
        Load childSeats = accounts.stream().map(Account::load).reduce(Load.EMPTY, Spaces::larger);
        return implied.plus(childSeats);
    }

    /** One rider whom a code calls ambulatory and a flag gives a wheelchair is still one rider. */
    private static Load merged(Load coded, Load counted) {
        Load childSeats = Load.of(CHILD_SEAT, counted.units(CHILD_SEAT));
        Load adults = counted.minus(childSeats);
        boolean isOneRider =
                coded.total() == 1 && adults.total() == 1 && Spaces.isAssisted(adults) && coded.units(CHILD_SEAT) == 0;
        Load riders = isOneRider ? Spaces.larger(coded, adults).plus(childSeats) : coded.plus(counted.minus(coded));
        return coded.total() == 0 && adults.total() == 0 ? riders.plus(Load.of(SEAT, 1)) : riders;
    }

    /** A cell that asks for more than the trip gets is asked about, and one that asks for less is worth a warning. */
    private void checkKnown(Row row, Account account, Optional<Account> best, Load riders) {
        Load own = account.riders();
        if (Spaces.bulk(own) > Spaces.bulk(riders)) {
            disagree(
                    row, account, best.orElseThrow().index(), best.orElseThrow().column());
        } else if (own.equals(ONE_SEAT)
                && riders.units(SEAT) == 0
                && !account.column().equals(VEHICLE_TYPE)) {
            row.warn(sheet.label(account.index()) + " gives a seat, but another column more; the larger was taken");
        }
    }

    /**
     * An unknown text does not matter where a more trusted column gives the space. Beside an equal one it matters only if
     * that gives a seat, and it could be a code or a chair.
     */
    private void checkUnknown(Row row, Account account, Optional<Account> best, Load riders) {
        String text = row.at(account.index());
        Load mentioned = spaces.mentioned(text).load();
        int order = account.trust() - best.map(Account::trust).orElse(-CODED.indexOf(AIDS));
        boolean isStated = best.isPresent() || Counts.OF_RIDERS.stream().anyMatch(row::has);
        boolean isHarmless =
                Spaces.isAssisted(riders) || !MAY_TAKE_ROOM.matcher(text).matches();
        if (isStated && (order < 0 || (order == 0 && isHarmless)) && Spaces.bulk(mentioned) <= Spaces.bulk(riders)) {
            row.warn(Typed.quoted(text) + " in " + sheet.label(account.index())
                    + " is not known; the space was taken from other columns");
        } else {
            askAboutCode(row, account, mentioned);
        }
    }

    private void disagree(Row row, Account account, int trusted, Column equal) {
        int index = account.index();
        String doubt = "gives more space than " + sheet.label(trusted);
        if (sheet.meanings().isMapped(index)) {
            row.warn(sheet.label(index) + " " + doubt + ", which was followed");
        } else {
            sheet.ask(
                    index,
                    "in row " + row.number() + " it " + doubt,
                    List.of(row.at(index)),
                    List.of(
                            sheet.means(index, equal, "the rider needs the larger space"),
                            sheet.means(index, account.column(), "the other column is right")));
        }
    }

    /** An unknown code makes its row bad. An unknown vehicle is most often a car, so there the guess is a seat. */
    private void askAboutCode(Row row, Account account, Load mentioned) {
        String text = row.at(account.index());
        String code = spaces.unknownPart(text);
        String guess = Spaces.isAssisted(mentioned)
                ? (Spaces.bulk(mentioned) == Spaces.CHAIR_BULK ? WHEELCHAIR : spaces.stretcher())
                : SEAT;
        List<Answer> answers = Stream.of(guess, SEAT, WHEELCHAIR, spaces.stretcher(), "seat + wheelchair", "nothing")
                .distinct()
                .map(kind -> new Answer(
                        kind.equals("nothing")
                                ? "it takes no space of its own"
                                : "it takes a " + kind.replace(" + ", " and a "),
                        Mapping.SPACES,
                        code,
                        kind))
                .toList();
        String doubt = "the space code " + Typed.quoted(code) + ", as in row " + row.number() + ", is not known";
        if (account.column().equals(VEHICLE_TYPE)) {
            sheet.ask(account.index(), doubt, List.of(), answers);
        } else {
            row.fault(account.index(), Typed.quoted(text) + " " + spaces.unknown(text));
            sheet.offer(sheet.label(account.index()), doubt, answers, Spaces.isAssisted(mentioned));
            reading.suggest(Mapping.SPACES, code, "seat, wheelchair, stretcher, child-seat or nothing?");
        }
    }

    private void checkWalking(Row row, int index) {
        if (!sheet.meanings().isMapped(index)
                && sheet.heading(index).key().matches(".*(amb|walk).*")
                && !Typed.isNumber(row.at(index))) {
            sheet.ask(
                    index,
                    "in row " + row.number() + " the rider does not walk, and no column says how she travels",
                    List.of(row.at(index)),
                    List.of(
                            sheet.means(index, BookingColumns.WALKS, "such a rider needs a wheelchair space"),
                            sheet.means(index, BookingColumns.SEATS, "she takes a seat all the same")));
        }
    }

    private void checkNotes(Row row, Load riders, boolean isStated) {
        for (int index : row.filled(BookingColumns.NOTES)) {
            if (Spaces.bulk(spaces.mentioned(row.at(index)).load()) <= Math.max(1, Spaces.bulk(riders))) {
                continue;
            }
            if (isStated || sheet.meanings().isMapped(index)) {
                row.warn(sheet.label(index) + " speaks of a wheelchair or a stretcher, which the trip was not given");
            } else {
                askAboutNotes(row, index, "speaks of a wheelchair or a stretcher, which no other column gives");
            }
        }
    }

    static void askAboutNotes(Row row, int index, String doubt) {
        Sheet sheet = row.sheet();
        sheet.ask(
                index,
                "in row " + row.number() + " it " + doubt,
                List.of(row.at(index)),
                List.of(
                        sheet.means(index, SPECIAL_NEEDS, "what it says of space and cancelling holds"),
                        sheet.means(index, BookingColumns.NOTES, "it is only for the driver")));
    }

    /** Companions get their own space, and all whom the row counts but has not yet placed get a seat. */
    private Load withOthers(Row row, List<Account> accounts, Load riders) {
        int childSeats = accounts.stream()
                .mapToInt(account -> account.load().units(CHILD_SEAT))
                .max()
                .orElse(0);
        Load party = riders.plus(Load.of(CHILD_SEAT, Math.max(0, childSeats - riders.units(CHILD_SEAT))))
                .plus(counts.companions(row));
        int size = row.count(BookingColumns.PARTY_SIZE);
        for (Said said :
                accounts.stream().flatMap(account -> account.said().stream()).toList()) {
            if (said.riders() + said.companions() > 0) {
                size = Math.max(
                        size, Math.max(Math.max(1, said.riders()), said.load().total()) + said.companions());
            }
        }
        return party.plus(Load.of(SEAT, Math.max(0, size - party.total())));
    }
}
