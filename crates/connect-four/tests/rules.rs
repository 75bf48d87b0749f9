use connect_four::game::{Game, Outcome};
use connect_four::gravity::MoveError;
use connect_four::score::Score;
use connect_four::tile::Player;

/// Columns count from 1 here, as a player would count them.
fn play(game: &mut Game, moves: &str) {
    for digit in moves.bytes() {
        game.play(usize::from(digit - b'1')).unwrap();
    }
}

fn game_after(moves: &str) -> Game {
    let mut game = Game::new(6, 7);
    play(&mut game, moves);
    game
}

#[test]
fn discs_stack_and_players_alternate() {
    let mut game = Game::new(3, 4);
    play(&mut game, "224");
    assert_eq!(game.grid().to_string(), "....\n.O..\n.X.X\n");
}

#[test]
fn a_refused_move_changes_nothing() {
    for (moves, col, why) in [
        ("111111", 0, MoveError::ColumnFull),
        ("1", 7, MoveError::NoSuchColumn),
        ("1212121", 4, MoveError::GameOver),
    ] {
        let mut game = game_after(moves);
        assert_eq!(game.play(col), Err(why));
        assert_eq!(game, game_after(moves));
    }
}

#[test]
fn lines_win_in_all_four_directions() {
    for moves in ["1212121", "1122443", "12233434474", "76655454414"] {
        let won = matches!(
            game_after(moves).outcome(),
            Some(Outcome::Won(Player::Red, _))
        );
        assert!(won, "{moves}");
    }
}

#[test]
fn a_line_does_not_wrap_round_the_edge() {
    // Red ends the second row from the bottom, and begins the bottom row.
    assert_eq!(game_after("1627647").outcome(), None);
}

#[test]
fn the_score_runs_on_and_the_opener_alternates() {
    let mut game = Game::new(1, 7);
    for round in ["1526374", "1526374", "1234567", "12"] {
        play(&mut game, round);
        game.restart();
    }
    assert_eq!(
        game.score(),
        Score {
            red: 1,
            yellow: 1,
            draws: 1
        }
    );
}
