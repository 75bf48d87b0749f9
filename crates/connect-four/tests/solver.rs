use connect_four::bitboard::{column, has_four};
use connect_four::game::{Game, Outcome};
use connect_four::opponent::{Level, advise};
use connect_four::solver::{Position, Solver, notation};

/// Tries every move by the plain rules: no bitboards, no pruning and no table.
fn minimax(game: &Game) -> i32 {
    match game.outcome() {
        Some(Outcome::Draw) => 0,
        Some(Outcome::Won(..)) => game.moves().len().div_ceil(2) as i32 - 22,
        None => (0..7).filter_map(|col| worth(game, col)).max().unwrap(),
    }
}

fn worth(game: &Game, col: usize) -> Option<i32> {
    let mut next = game.clone();
    next.play(col).ok()?;
    Some(-minimax(&next))
}

/// Seeded games of 34 to 41 moves that nobody has won. Most of the moves are safe ones, since
/// random play leaves wins lying about, and those need no search.
fn late_games(count: usize) -> Vec<Game> {
    let mut state = 1_u64;
    let mut random = |below: usize| {
        state = state.wrapping_mul(0x5851_f42d_4c95_7f2d).wrapping_add(1);
        (state >> 33) as usize % below
    };
    let mut attempt = || {
        let mut game = Game::new(6, 7);
        for _ in 0..34 + random(2) * random(8) {
            let position = position_of(&game);
            let moves = if random(30) == 0 {
                position.moves()
            } else {
                position.safe_moves()
            };
            let cols: Vec<usize> = (0..7).filter(|&col| moves & column(col) != 0).collect();
            game.play(*cols.get(random(cols.len().max(1)))?).ok()?;
            game.outcome().is_none().then_some(())?;
        }
        Some(game)
    };
    std::iter::repeat_with(&mut attempt)
        .flatten()
        .take(count)
        .collect()
}

fn position_of(game: &Game) -> Position {
    notation(game.moves()).parse().unwrap()
}

#[test]
fn scores_agree_with_plain_minimax() {
    // In the tiny table, positions are for ever pushing each other out.
    let mut solvers = [Solver::new(65_537), Solver::new(7)];
    let mut signs = [0; 3];
    for game in late_games(150) {
        let expected = minimax(&game);
        signs[(expected.signum() + 1) as usize] += 1;
        for solver in &mut solvers {
            let moves = notation(game.moves());
            assert_eq!(solver.solve(position_of(&game)), expected, "{moves}");
        }
    }
    assert!(
        signs.iter().all(|&count| count >= 10),
        "losses, draws and wins: {signs:?}"
    );
}

#[test]
fn the_hard_level_plays_late_positions_perfectly() {
    let mut solver = Solver::new(65_537);
    for game in late_games(30) {
        let advice = advise(&mut solver, position_of(&game), Level::Hard, 1).unwrap();
        assert_eq!(advice.score, Some(minimax(&game)));
        assert_eq!(worth(&game, advice.column), advice.score);
    }
}

#[test]
fn a_search_keeps_to_its_budget() {
    let mut solver = Solver::new(65_537);
    assert_eq!(solver.solve_within(Position::default(), 1000), None);
    assert_eq!(solver.visited(), 1000);
}

#[test]
fn bad_notation_is_refused_with_the_move_at_fault() {
    for (moves, start) in [
        ("48", "Move 2 is '8'"),
        ("1111111", "Move 7 is in"),
        ("1212121", "Move 7 wins"),
    ] {
        assert!(moves.parse::<Position>().unwrap_err().starts_with(start));
    }
}

#[test]
fn positions_are_counted_as_in_oeis_a212693() {
    let mut layer = vec![(Position::default(), false)];
    for expected in [7, 49, 238, 1120, 4263, 16422, 54859, 184275, 558186] {
        let mut next = std::collections::HashMap::with_capacity(expected);
        for (position, _) in layer.into_iter().filter(|(_, won)| !won) {
            for place in (0..7).map(|col| position.moves() & column(col)) {
                if place != 0 {
                    let after = position.after(place);
                    next.entry(after.key())
                        .or_insert_with(|| (after, has_four(after.theirs)));
                }
            }
        }
        assert_eq!(next.len(), expected);
        layer = next.into_values().collect();
    }
}
